# A pod from which to copy the finished page, since the coordinator's has ended by then. It ends after an hour.
apiVersion: v1
kind: Pod
metadata:
  name: islands-reader
spec:
  restartPolicy: Never
  automountServiceAccountToken: false
  securityContext:
    runAsNonRoot: true
    runAsUser: 1654
    seccompProfile:
      type: RuntimeDefault
  containers:
    - name: reader
      image: busybox
      command: [sleep, "3600"]
      securityContext:
        allowPrivilegeEscalation: false
        capabilities:
          drop: [ALL]
      volumeMounts:
        - { name: data, mountPath: /data, readOnly: true }
  volumes:
    - name: data
      persistentVolumeClaim:
        claimName: islands-data
