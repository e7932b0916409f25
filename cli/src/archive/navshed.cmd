@echo off
rem Runs navshed on Java 25 or later, from JAVA_HOME or the PATH. NAVSHED_OPTS adds options for the JVM.
setlocal
set "NAVSHED_JAVA=java"
if defined JAVA_HOME set "NAVSHED_JAVA=%JAVA_HOME%\bin\java"
"%NAVSHED_JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=75 --sun-misc-unsafe-memory-access=allow %NAVSHED_OPTS% -jar "%~dp0app\navshed.jar" %*
exit /b %ERRORLEVEL%
