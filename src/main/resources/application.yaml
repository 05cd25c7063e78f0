spring:
  application.name: relay-auctioneer
  main.banner-mode: "off"
  autoconfigure.exclude:
    # Errors that no controller sees are written by ProblemValve.
    - org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
    # There are no users with passwords.
    - org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
  # No route takes an HTML form, and these two filters would read a body before its size is checked.
  mvc.formcontent.filter.enabled: false
  servlet.multipart.enabled: false
  mvc.servlet.load-on-startup: 1
  mvc.publish-request-handled-events: false

server:
  tomcat:
    connection-timeout: 20s
    max-keep-alive-requests: -1
    # Enough to finish reading a refused body, so that its sender sees the reply instead of a reset.
    max-swallow-size: 80MB
    threads.max: 100
    # Behind a proxy the service does not know its own scheme, host or port.
    use-relative-redirects: true

management:
  endpoint.health.probes.enabled: true
  endpoints.web.exposure.include: health, info, prometheus

logging:
  pattern.correlation: "%replace([%X{correlator}] ){'^\\[\\] $', ''}"
  level:
    org.flywaydb: warn
    com.zaxxer.hikari: error
    # StartupFailures explains a failed start in one line, which these loggers would bury in their own reports.
    org.springframework.boot.web.server.servlet.context.AnnotationConfigServletWebServerApplicationContext: error
    org.springframework.boot.autoconfigure.logging: warn
    org.sqlite.SQLiteJDBCLoader: "off"
    # It prints a stack trace for each rollback that fails in an outage, which Outages reports in a line.
    org.springframework.transaction.support.TransactionTemplate: "off"
    # At finer levels these print SQL parameters and raw request bytes, which would reveal bids.
    org.springframework.jdbc.core.StatementCreatorUtils: info
    org.postgresql: info
    org.apache.coyote: info
    org.apache.tomcat.util.net: info

springdoc:
  api-docs.enabled: true
  paths-to-match: /api/**
  swagger-ui:
    enabled: true
    try-it-out-enabled: true
    display-request-duration: true
    disable-swagger-default-url: true
    validator-url: none
