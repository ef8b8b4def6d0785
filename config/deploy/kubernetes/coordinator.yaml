apiVersion: v1
kind: Service
metadata:
  name: islands-coordinator
spec:
  selector:
    app.kubernetes.io/name: islands
    app.kubernetes.io/component: coordinator
  ports:
    - name: cluster
      port: 4053
    # The status page has no login.
    - name: status
      port: 8080
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: islands-data
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests:
      storage: 2Gi
---
apiVersion: batch/v1
kind: Job
metadata:
  name: islands-coordinator
spec:
  backoffLimit: 10
  # Two coordinators must not write to one volume at once.
  podReplacementPolicy: Failed
  podFailurePolicy:
    rules:
      # The job was suspended or its node has gone, so a new pod goes on from the checkpoint.
      - action: Ignore
        onExitCodes: { operator: In, values: [75] }
      - action: Ignore
        onPodConditions:
          - type: DisruptionTarget
      # No page, or bad input. Another try would end the same way.
      - action: FailJob
        onExitCodes: { operator: In, values: [1, 2] }
  template:
    metadata:
      labels:
        app.kubernetes.io/name: islands
        app.kubernetes.io/component: coordinator
    spec:
      restartPolicy: Never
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
        - name: coordinator
          image: islands
          args:
            - generate
            - --islands=0
            - --listen=0.0.0.0:4053
            - --advertise=islands-coordinator:4053
            - --key=/keys/cluster.key
            - --status=0.0.0.0:8080
            - --checkpoint=/data/page.ckpt
            - --on-stop=suspend
            - --poster
            - --out=/data/page.pdf
            - --out=/data/page.ipuz
          envFrom:
            - configMapRef:
                name: islands-job
          ports:
            - { name: cluster, containerPort: 4053 }
            - { name: status, containerPort: 8080 }
          # The word lists are read before anything listens.
          startupProbe:
            httpGet: { path: /status.json, port: status }
            periodSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet: { path: /readyz, port: status }
            periodSeconds: 2
            timeoutSeconds: 5
          # Not /healthz: that also fails while every worker is gone, which a restart would not mend.
          livenessProbe:
            httpGet: { path: /status.json, port: status }
            periodSeconds: 20
            timeoutSeconds: 10
            failureThreshold: 6
          resources:
            requests: { cpu: "2", memory: 2Gi }
            limits: { memory: 2Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - { name: data, mountPath: /data }
            - { name: key, mountPath: /keys, readOnly: true }
      volumes:
        - name: data
          persistentVolumeClaim:
            claimName: islands-data
        - name: key
          secret:
            secretName: islands-key
            defaultMode: 0440
