apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - coordinator.yaml
  - workers.yaml

# The image that docker/Dockerfile builds, in a registry that the cluster can pull from.
images:
  - name: islands
    newName: registry.example/islands
    newTag: "1"

replicas:
  - name: islands-worker
    count: 20

# Any option of 'islands generate' can stand here.
configMapGenerator:
  - name: islands-job
    literals:
      - ISLANDS_SIZE=300x200
      - ISLANDS_WORDS=builtin
      - ISLANDS_REPEAT_DISTANCE=30
      - ISLANDS_TIME=20m
      - ISLANDS_PAPER=a3
      - ISLANDS_MIN_NODES=21
      - ISLANDS_NODE_WAIT=3m

# Make it with: islands keygen --out config/deploy/kubernetes/cluster.key
secretGenerator:
  - name: islands-key
    files:
      - cluster.key
