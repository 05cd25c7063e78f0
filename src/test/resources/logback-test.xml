<configuration>
  <include resource="org/springframework/boot/logging/logback/defaults.xml"/>
  <include resource="org/springframework/boot/logging/logback/console-appender.xml"/>
  <!-- Testcontainers reports the absence of Docker as an error, though the tests then use embedded PostgreSQL. -->
  <logger name="org.testcontainers" level="OFF"/>
  <logger name="io.zonky" level="WARN"/>
  <root level="INFO">
    <appender-ref ref="CONSOLE"/>
  </root>
</configuration>
