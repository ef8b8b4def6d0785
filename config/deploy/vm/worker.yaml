#cloud-config
# prepare.sh fills in the words between @ signs.
write_files:
  - path: /etc/islands/cluster.key
    permissions: "0600"
    encoding: b64
    content: "@KEY@"
  - path: /etc/islands/worker.env
    content: |
      ISLANDS_COORDINATOR=@COORDINATOR@
      ISLANDS_EXIT_WHEN_IDLE=5m
runcmd:
  - |
    set -e
    curl --fail --silent --show-error --location --retry 5 --output /var/tmp/islands.tar.gz '@PROGRAM_URL@'
    echo '@PROGRAM_SHA256@  /var/tmp/islands.tar.gz' | sha256sum --check
    tar --extract --no-same-owner --file /var/tmp/islands.tar.gz --directory /opt
    systemctl enable --now --no-block /opt/islands/islands-worker.service
# A machine on which that has failed would otherwise run up a bill for nothing.
power_state:
  mode: poweroff
  condition: "! systemctl is-enabled --quiet islands-worker.service"
