# Sourced by what needs it. Debian 12 has no Swift, and its Wine cannot start a Rust program. So both
# come from a Debian 13 in a folder, through scripts that run them there.
root="$PWD/.ci/tools/debian-13"
scripts="$PWD/.ci/tools/bin"

programs debootstrap bwrap:bubblewrap
if [ ! -e "$root/home/ci" ]; then
    "${as_root[@]}" debootstrap --variant=minbase trixie "$root" >/dev/null
    "${as_root[@]}" mkdir -p "$root$PWD" "$root/home/ci"
    "${as_root[@]}" chown "$(id -u)" "$root/home/ci"
fi

from_debian_13() {
    "${as_root[@]}" chroot "$root" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends -o Dpkg::Options::=--force-unsafe-io "$@" >/dev/null
}

script() {
    mkdir -p "$scripts"
    printf '#!/usr/bin/env bash\n%s\n' "$2" >"$scripts/$1"
    chmod +x "$scripts/$1"
}
script in-debian-13 "exec bwrap --bind ${root@Q} / --dev-bind /dev /dev --bind /proc /proc --bind /tmp /tmp \\
    --bind ${PWD@Q} ${PWD@Q} --setenv HOME /home/ci --setenv PATH /usr/bin \"\$@\""
script wine 'exec in-debian-13 wine "$@"'
script swift-format 'exec in-debian-13 /usr/libexec/swift/bin/swift-format "$@"'
# What it links needs Debian 13's libraries, so a script takes the program's place.
script swiftc 'in-debian-13 swiftc "$@" || exit
[ -f program ] || exit 0
mkdir linked && mv program linked
printf "#!/bin/sh\nexec in-debian-13 linked/program \"\$@\"\n" >program && chmod +x program'
export PATH="$scripts:$PATH"
