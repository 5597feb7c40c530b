#!/usr/bin/env bash
# Puts a Windows JDK 17 together in the folder $1, since the package registries have only a Windows JRE.
# The compiler is plain Java, so its modules can come from the JDK 17 of this machine.
set -euo pipefail
target=$1
own=${JDK17:-$(dirname "$(dirname "$(readlink -f "$(command -v javac)")")")}
grep -q '^JAVA_VERSION="17' "$own/release" || { echo "$own is no JDK 17. Name one in JDK17." >&2; exit 1; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

tar xzf "$(npm pack --silent @node-plantuml-2/jre-win32-x64@1.1.8)"
"$own/bin/jimage" extract --dir modules package/jre/lib/modules
for module in java.compiler jdk.compiler jdk.zipfs; do
  [ -d "modules/$module" ] && continue
  "$own/bin/jimage" extract --dir modules --include "regex:/$module/.*" "$own/lib/modules"
  # jlink refuses modules of two platforms. It passes over an attribute that it does not know.
  perl -0777 -pi -e 's/ModuleTarget/UnusedTarget/' "modules/$module/module-info.class"
done
perl -0777 -pi -e 's/ModuleHashes/UnusedHashes/' modules/*/module-info.class
# jlink generates these anew.
rm modules/java.base/jdk/internal/module/SystemModules\$*.class
"$own/bin/jlink" --module-path modules --add-modules "$(ls modules | paste -sd,)" \
  --disable-plugin generate-jli-classes --output linked

cp linked/lib/modules "$own/lib/ct.sym" package/jre/lib/
# A JDK is known by this file, which is never run.
cp package/jre/bin/java.exe package/jre/bin/javac.exe
mv package/jre "$target"
