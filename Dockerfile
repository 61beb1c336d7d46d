# The mock exchange. See "In a container" in docs/testing.md.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
# The image's MAVEN_CONFIG names a folder, which the wrapper would take for an argument.
RUN MAVEN_CONFIG= sh ./mvnw -B -q -ntp -Dmaven.test.skip=true -pl cli -am package

FROM eclipse-temurin:17-jre
COPY --from=build /source/cli/target/futures.jar /opt/futures.jar
USER 65532:65532
EXPOSE 8080 8081
ENTRYPOINT ["java", "-jar", "/opt/futures.jar", "mock", "--host", "0.0.0.0", "--port", "8080", "--stream-port", "8081"]
