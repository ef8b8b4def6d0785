#cloud-config
# prepare.sh fills in the words between @ signs.
write_files:
  - path: /etc/islands/cluster.key
    permissions: "0600"
    encoding: b64
    content: "@KEY@"
  - path: /etc/islands/job.env
    # Any option of 'islands generate' can stand here. For a standby, add ISLANDS_STANDBY_FOR=@COORDINATOR@.
    content: |
      ISLANDS_SIZE=300x200
      ISLANDS_WORDS=builtin
      ISLANDS_REPEAT_DISTANCE=30
      ISLANDS_TIME=20m
      ISLANDS_PAPER=a3
      ISLANDS_MIN_NODES=20
      ISLANDS_NODE_WAIT=3m
runcmd:
  - |
    set -e
    curl --fail --silent --show-error --location --retry 5 --output /var/tmp/islands.tar.gz '@PROGRAM_URL@'
    echo '@PROGRAM_SHA256@  /var/tmp/islands.tar.gz' | sha256sum --check
    tar --extract --no-same-owner --file /var/tmp/islands.tar.gz --directory /opt
    systemctl enable --now --no-block /opt/islands/islands-coordinator.service
