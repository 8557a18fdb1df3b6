FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /build
COPY . .
RUN ./mvnw --batch-mode --no-transfer-progress -Dmaven.test.skip package

FROM eclipse-temurin:25-jre
RUN useradd --uid 10001 --user-group --no-create-home --shell /usr/sbin/nologin canopy \
    && install --directory --owner=canopy --group=canopy --mode=700 /data
COPY --from=build /build/target/canopy.jar /opt/canopy/canopy.jar

USER 10001:10001
WORKDIR /opt/canopy
ENV CANOPY_DATA_DIR=/data SERVER_ADDRESS=0.0.0.0 SERVER_PORT=8080
VOLUME /data
EXPOSE 8080

# In bash, so that the image needs no HTTP client.
HEALTHCHECK --start-period=2m --timeout=10s CMD ["bash", "-c", \
    "exec 3<>/dev/tcp/127.0.0.1/$SERVER_PORT && printf 'GET %s/actuator/health HTTP/1.0\\r\\n\\r\\n' \"$SERVER_SERVLET_CONTEXT_PATH\" >&3 && grep -q '^HTTP/1.1 200' <&3"]

ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+ExitOnOutOfMemoryError", "-jar", "/opt/canopy/canopy.jar"]
