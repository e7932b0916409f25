# Finds Java 25 and starts navshed on it. Every launcher for Unix reads this file.

# A JDK's release file gives its version without the cost of starting it.
is_recent_java() {
  [ -x "$1/bin/java" ] && [ -r "$1/release" ] || return 1
  while IFS='="' read -r key _ version; do
    [ "$key" != JAVA_VERSION ] || { [ "${version%%[!0-9]*}" -ge 25 ]; return; }
  done < "$1/release"
  return 1
}

# Prints where the java on the PATH really is. macOS before 12.3 has no readlink -f.
java_on_path() {
  found=$(command -v java) || return 1
  while [ -h "$found" ]; do
    link=$(readlink "$found")
    case $link in
      /*) found=$link ;;
      *) found=$(dirname "$found")/$link ;;
    esac
  done
  found=$(CDPATH='' cd -P -- "$(dirname "$found")" && pwd) && printf '%s\n' "$found/java"
}

# Takes what is missing: "Java" or "a JDK".
explain_missing_java() {
  echo "Error: navshed needs $1 25 or later, and none was found. Install one, and run this again:"
  if [ "$system" = Darwin ]; then
    echo "  With Homebrew:       brew install --cask temurin@25"
  elif [ "$system" = Linux ]; then
    echo "  Debian 13, Ubuntu:   sudo apt install openjdk-25-jdk"
    echo "  Fedora:              sudo dnf install java-25-openjdk-devel"
  fi
  echo "  With conda:          conda install -c conda-forge openjdk=25"
  echo "  Or download it from: https://adoptium.net"
  echo "If one is installed already, set JAVA_HOME to its folder."
}

# Sets java_home and java, or exits. Given "javac", it passes over a runtime that has no compiler.
find_java() {
  for java_home in "${JAVA_HOME:-/nonexistent}" /usr/lib/jvm/* /usr/lib64/jvm/* /opt/java/* \
      /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
      /usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
      "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
      "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* on-path; do
    if [ "$java_home" = on-path ]; then
      java=$(java_on_path 2>/dev/null) || java=/nonexistent
      java_home=${java%/bin/java}
    fi
    case $java_home in /*) ;; *) java_home=$PWD/$java_home ;; esac
    java=$java_home/bin/java
    if [ -x "$java_home/bin/${1:-java}" ] && is_recent_java "$java_home"; then return; fi
  done
  if [ "${1:-java}" = java ]; then explain_missing_java Java; else explain_missing_java 'a JDK'; fi >&2
  exit 1
}

# Runs are short and every core has work, so the simplest collector is the quickest. A small young generation
# is reused, where a large one would be paid for in page faults. An inner loop is compiled as soon as it is busy, and
# once: as a whole method, not also from the middle of a call. A JDK that lacks one of these flags must still start.
jvm_options='-XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC -Xmn64m -XX:Tier3BackEdgeThreshold=5000 -XX:MaxRAMPercentage=75
  -XX:-UsePerfData -XX:+UnlockDiagnosticVMOptions -XX:Tier4BackEdgeThreshold=3000000 -XX:ArchiveRelocationMode=0 -XX:-AOTAdapterCaching
  -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,*.BoundLoops::* -XX:CompileCommand=inline,*.BoundLoops::dip
  -Xlog:disable --sun-misc-unsafe-memory-access=allow'
# No other system's JVM knows this one.
system=$(uname -s)
if [ "$system" = Linux ]; then jvm_options="$jvm_options -XX:+UseTransparentHugePages"; fi

# Java cannot name a file outside ASCII in the C locale, which is what cron and containers give it. On macOS it can,
# and this locale may be missing.
if [ "$system" != Darwin ]; then
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
fi

# Takes the folder that holds navshed.jar, then the command's arguments. Set start_cache if that lies elsewhere.
start_cache=
run_navshed() {
  folder=$1
  shift
  # A service runs long enough for the optimising compiler to pay everywhere.
  if [ "${1:-}" = serve ]; then jvm_options="$jvm_options -XX:-AOTReplayTraining"; fi
  set -- -jar "$folder/navshed.jar" ${1+"$@"}
  if [ -f "${start_cache:=$folder/navshed.aot}" ]; then set -- "-XX:AOTCache=$start_cache" "$@"; fi
  if [ -t 2 ]; then set -- -Dnavshed.terminal=true "$@"; fi
  set -f
  exec "$java" $jvm_options ${NAVSHED_OPTS:-} "$@"
}
