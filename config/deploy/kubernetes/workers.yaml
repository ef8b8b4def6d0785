apiVersion: apps/v1
kind: Deployment
metadata:
  name: islands-worker
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: islands
      app.kubernetes.io/component: worker
  template:
    metadata:
      labels:
        app.kubernetes.io/name: islands
        app.kubernetes.io/component: worker
    spec:
      automountServiceAccountToken: false
      # Kubernetes would add variables for the Service, and Islands reads its options from ISLANDS_*.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        # The image's user.
        runAsUser: 1654
        runAsGroup: 1654
        fsGroup: 1654
        seccompProfile:
          type: RuntimeDefault
      containers:
        # It has no probes, since it listens nowhere and mends its own link. Its name in the log is the pod's.
        - name: worker
          image: islands
          args: [join, "islands-coordinator:4053", --key=/keys/cluster.key]
          env:
            - name: ISLANDS_ISLANDS
              valueFrom:
                resourceFieldRef:
                  resource: limits.cpu
          resources:
            limits: { cpu: "4", memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - { name: key, mountPath: /keys, readOnly: true }
      volumes:
        - name: key
          secret:
            secretName: islands-key
            defaultMode: 0440
