#!/bin/sh
# Runs Maven on a JDK 21 or newer, whatever the default java is. With no arguments it builds and starts Canopy.
set -eu
cd "$(dirname "$0")"

fail() {
  printf '%s\n' "$*" >&2
  exit 1
}

# Prints the feature version of the JDK in a folder; 0 for a folder that holds no compiler.
jdk_version() {
  version=
  if [ -x "$1/bin/javac" ] && [ -r "$1/release" ]; then
    version=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release")
  fi
  echo "${version:-0}"
}

find_jdk() {
  on_path=$(java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java\.home = //p')
  for home in "${JAVA_HOME:-}" "$on_path" \
    /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    "$HOME"/.sdkman/candidates/java/* "$HOME"/.jdks/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home "$HOME"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    /usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    if [ -n "$home" ] && [ "$(jdk_version "$home")" -ge 21 ]; then
      echo "$home"
      return
    fi
  done
}

pinned() {
  sed -n "s/^$1=//p" .mvn/maven.properties
}

download_maven() {
  [ -n "${MVNW_REPOURL:-}" ] ||
    fail "Canopy needs Maven 3.8.7 or newer. Install it (apt install maven, brew install maven)," \
      "or set MVNW_REPOURL to a Maven repository's address and ./mvnw downloads it from there."
  url="${MVNW_REPOURL%/}/org/apache/maven/apache-maven/$(pinned version)/$name-bin.tar.gz"
  mkdir -p "$cache"
  work=$(mktemp -d "$cache/download.XXXXXX")
  trap 'rm -rf "$work"' EXIT
  if command -v curl >/dev/null; then
    curl -fsSL -o "$work/maven.tar.gz" "$url" || fail "Could not download $url. Check MVNW_REPOURL."
  elif command -v wget >/dev/null; then
    wget -qO "$work/maven.tar.gz" "$url" || fail "Could not download $url. Check MVNW_REPOURL."
  else
    fail "Install curl or wget so that ./mvnw can download Maven, or install Maven itself."
  fi
  sum=$({ sha512sum 2>/dev/null || shasum -a 512; } <"$work/maven.tar.gz" | cut -d' ' -f1)
  [ "$sum" = "$(pinned sha512)" ] || fail "$url does not match the checksum in .mvn/maven.properties."
  tar -xzf "$work/maven.tar.gz" -C "$work"
  mv "$work/$name" "$cache/"
  rm -rf "$work"
}

JAVA_HOME=$(find_jdk)
[ -n "$JAVA_HOME" ] ||
  fail "Canopy needs a JDK 21 or newer and found none. Install one (apt install openjdk-21-jdk," \
    "brew install openjdk), or set JAVA_HOME to where yours is."
export JAVA_HOME

# Maven's own libraries would otherwise open every build with four lines of warnings.
if [ "$(jdk_version "$JAVA_HOME")" -ge 24 ]; then
  export MAVEN_OPTS="--sun-misc-unsafe-memory-access=allow ${MAVEN_OPTS:-}"
fi

# With nothing but properties to go on, the job is to start Canopy, which needs neither linters nor tests.
starting=true
for argument; do
  case $argument in
  -D?*) ;;
  *) starting=false ;;
  esac
done
if $starting; then
  set -- -Pquick,start "$@"
fi

if command -v mvn >/dev/null; then
  exec mvn "$@"
fi
cache="$HOME/.m2/wrapper/dists"
name="apache-maven-$(pinned version)"
[ -x "$cache/$name/bin/mvn" ] || download_maven
exec "$cache/$name/bin/mvn" "$@"
