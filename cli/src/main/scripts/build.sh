# Builds a checkout for its launcher, which has set root, app, java and java_home.

build_once() {
  if ! mkdir -p "$root/target" 2>/dev/null || [ ! -w "$root/target" ]; then
    echo "Error: navshed must build itself, and $root cannot be written. Copy it to a folder that can." >&2
    exit 1
  fi
  # Runs that start together wait for one build. The lock names its owner, so that a killed build frees it.
  lock=$root/target/building
  until ln -s $$ "$lock" 2>/dev/null; do
    owner=$(readlink "$lock") || continue
    if kill -0 "$owner" 2>/dev/null; then sleep 1; else rm -f "$lock"; fi
  done
  trap 'rm -f "$lock"' EXIT
  if is_stale; then build; fi
  rm -f "$lock"
  trap - EXIT
}

build() {
  if ! command -v mvn > /dev/null; then
    echo "Error: navshed builds with Maven, which is not installed. Install it (apt install maven)." >&2
    exit 1
  fi
  if [ -t 2 ]; then echo "Building navshed. The first time, this downloads its libraries." >&2; fi
  log=$root/target/build.log
  touch "$root/target/started"
  rm -rf "$root"/*/target/launcher
  if ! (cd "$root" && JAVA_HOME=$java_home mvn -B -q -Dunchecked -Dmaven.test.skip -Dbuild.folder=target/launcher \
      -pl cli -am package) > "$log" 2>&1 < /dev/null; then
    grep -m 10 ERROR "$log" >&2 || true
    echo "Error: the build failed. All that Maven said is in $log." >&2
    exit 1
  fi
  rm -rf "$app"
  mkdir "$app"
  mv "$root/cli/target/launcher/navshed.jar" "$root/cli/target/launcher/lib" "$app"
  train >> "$log" 2>&1 < /dev/null || rm -f "$app/navshed.aot"
  mv "$root/target/started" "$app/built"
}

# Records the classes and compiler decisions of typical runs, so that later ones start sooner. navshed works without.
# The first pass fills a cache, which keeps GeoTools and the importers out of the record. The second is held to the
# quick compiler, and later runs follow it: on a job of a second, optimising everything costs more than it saves.
# The ray kernel is left out, so that it is still fully optimised.
train() {
  scratch=$app/training
  "$java" $jvm_options -cp "$app/navshed.jar" navshed.cli.Training "$scratch" &&
    "$java" $jvm_options "-XX:AOTCacheOutput=$app/navshed.aot" -XX:TieredStopAtLevel=1 \
      '-XX:CompileCommand=exclude,navshed.internal.kernel.ScalarKernel::*' \
      -cp "$app/navshed.jar" navshed.cli.Training "$scratch" &&
    rm -r "$scratch"
}
