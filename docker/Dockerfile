# Build from the repository's root: docker build -f docker/Dockerfile -t islands .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/Islands.Cli -c Release -o /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
COPY docker/next-job.sh /app/
ENV PATH="/app:$PATH"
# A named volume takes its owner from the folder it is mounted on.
RUN mkdir /data /keys && chown $APP_UID /data /keys
USER $APP_UID
WORKDIR /data
ENTRYPOINT ["/app/islands"]
