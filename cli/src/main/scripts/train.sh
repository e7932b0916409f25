# Records the start-up cache, for a launcher that has read java.sh.

# A lock is a folder, since some file systems have no links. It names its owner, so that one left by a killed process
# is freed. Process numbers are reused, so an old lock is freed whatever it names.
is_abandoned() {
  [ -d "$lock" ] || return 1
  if [ ! -s "$lock/owner" ]; then sleep 2; fi
  owner=$(cat "$lock/owner" 2>/dev/null) || owner=
  if [ -z "$owner" ] || [ "$owner" = $$ ] || is_older "$lock" 30; then return 0; fi
  # kill cannot see another user's process.
  ! { kill -0 "$owner" || [ -d "/proc/$owner" ] || ps -p "$owner"; } > /dev/null 2>&1
}

# Takes a path and minutes.
is_older() {
  [ -n "$(find "$1" -prune -mmin "+$2" 2>/dev/null)" ]
}

# Fails if the lock is abandoned and cannot be removed. One launcher at a time looks again and frees it, or a slow one
# would remove the lock that a quick one has just taken.
free_if_abandoned() {
  # A link or a file in its place is nobody's lock.
  if [ -h "$lock" ] || [ -f "$lock" ]; then rm -f "$lock" 2>/dev/null || [ -d "$lock" ] || return 1; fi
  is_abandoned || return 0
  if is_older "$lock.freeing" 1; then rmdir "$lock.freeing" 2>/dev/null || return 1; fi
  mkdir "$lock.freeing" 2>/dev/null || { [ -d "$lock.freeing" ]; return; }
  stuck=0
  if is_abandoned; then rm -rf "$lock" 2>/dev/null || stuck=1; fi
  rmdir "$lock.freeing" 2>/dev/null || true
  return $stuck
}

# Takes the lock at this path. Gives 1 if another launcher holds it, and 2 if it cannot be written.
try_lock() {
  lock=$1
  if ! mkdir "$lock" 2>/dev/null; then
    free_if_abandoned || return 2
    mkdir "$lock" 2>/dev/null || { [ -d "$lock" ] && return 1 || return 2; }
  fi
  # Not every shell runs its exit trap on a signal.
  trap 'rm -rf "$lock"' EXIT
  trap 'exit 129' HUP
  trap 'exit 130' INT
  trap 'exit 143' TERM
  { echo $$ > "$lock/owner"; } 2>/dev/null || { unlock; return 2; }
}

unlock() {
  trap - EXIT HUP INT TERM
  rm -rf "$lock" 2>/dev/null || true
}

# Takes the folder that holds navshed.jar, and the file to write. It records the classes that typical runs load, and
# holds the methods that they use to the quick compiler: on a job of a second or two, optimising everything takes
# longer than the job. Inner loops are left out, so that later runs optimise them fully. navshed works without the
# record.
train() (
  scratch=$2.training
  rm -rf "$scratch"
  trap 'cd / && rm -rf "$scratch"' EXIT
  trap 'exit 1' HUP INT TERM
  # A JVM that crashes leaves its report in the working folder.
  mkdir "$scratch" && cd "$scratch" || exit 1
  "$java" -Xlog:disable -cp "$1/navshed.jar" navshed.cli.InnerLoops "$scratch/hot" "$1/navshed.jar" "$1"/lib/navshed-*.jar ||
    exit 1
  trained=0
  "$java" $jvm_options "-XX:AOTCacheOutput=$scratch/navshed.aot" -XX:TieredStopAtLevel=1 \
    -XX:Tier3InvocationThreshold=60 -XX:Tier3MinInvocationThreshold=16 -XX:Tier3CompileThreshold=500 \
    -XX:Tier0InvokeNotifyFreqLog=5 "-XX:CompileCommandFile=$scratch/hot" \
    -cp "$1/navshed.jar" navshed.cli.Training "$scratch" &&
    mv "$scratch/navshed.aot" "$2" || trained=1
  exit $trained
)
