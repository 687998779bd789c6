# Sourced by the launchers of the archive and of a checkout. Gives them $java, fail and launch.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  echo "ejsp: $1" >&2
  exit 1
}

command -v "$java" >/dev/null ||
  fail "no Java found as '$java'; install version 17 or later, or correct JAVA_HOME"

# In the C locale Java cannot open a path with letters beyond ASCII. A locale that is named but not
# installed comes to the same, and makes the command locale complain.
case $(locale charmap 2>&1) in '' | *ANSI* | *ASCII* | *locale*) export LC_ALL=C.UTF-8 ;; esac

# launch JVM_ARGUMENT...
launch() {
  terminal=false
  if [ -t 2 ] && [ "${TERM:-}" != dumb ]; then terminal=true; fi
  # A replan has a few seconds, which the compiler would spend on long inlined methods. With less
  # inlining the search gets about twice as far in them, and is a twentieth slower in the long run.
  case " $* " in *" ejsp.cli.Main replan "*) set -- -XX:FreqInlineSize=60 "$@" ;; esac
  # exec, so that signals reach the JVM and its exit code is ours. Without the two permissions,
  # newer JDKs warn of OR-Tools. Java 17 accepts the second one only as a property.
  exec "$java" -XX:+UseParallelGC --enable-native-access=ALL-UNNAMED \
    -Dsun.misc.unsafe.memory.access=allow -Dejsp.terminal=$terminal ${EJSP_JAVA_OPTS:-} "$@"
}
