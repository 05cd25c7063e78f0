package org.relayauctioneer.web.openapi;

import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.servers.Server;
import java.util.Comparator;
import java.util.List;
import org.relayauctioneer.web.problem.Problem;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {

    private static final String DESCRIPTION = """
            A base station's auctioneer. It hires phones (relays) to forward for phones with a poor signal \
            (destinations), and pays them so that an honest bid is best and no relay loses by taking part.

            **In the service's Swagger UI, go from top to bottom: open each operation and press Execute.** The values \
            are filled in for you. Step 1 runs an auction and stores nothing. The other numbered steps follow a slot's \
            life: it is opened, bid on, closed and settled, and its payments appear in the statement. Take your time, \
            as the example cell waits a week for its delivery report.

            A closed slot never reopens, so bidding gets 409 on a second pass. To start afresh, give the cell a new name \
            in step 2, and the later steps will use that name. If tokens are turned on, first press Authorize and enter \
            a token that has the subject `r1` and all three scopes.

            Units are in the field names. Every amount of money is for one slot, so if slots become ten times shorter, \
            divide the bids (α), the prior, the prices and the interference cap by ten.

            Setting an optional field to `null` is the same as leaving it out. Enum values ignore case, and accept `-` \
            for `_`. A body may be gzipped, and may hold 64 MiB after unzipping. The header `X-Correlator` is echoed \
            and logged.

            The mechanisms are those of Aditya, Pancholi, Priyanka and Kasbekar, *Beyond the VCG Mechanism* \
            (arXiv:1906.00379).""";

    @Bean
    OpenAPI openApi() {
        return new OpenAPI()
                .info(new Info().title("Relay Auctioneer").version("1").description(DESCRIPTION))
                .addServersItem(new Server().url("/"));
    }

    @Bean
    GlobalOpenApiCustomizer serverOfEachRequest() {
        return api -> api.setServers(List.of(new PrefixedServer()));
    }

    /** Other viewers list tags in this order. Our own Swagger UI follows {@link WalkthroughPage} instead. */
    @Bean
    GlobalOpenApiCustomizer tagOrder() {
        List<String> order =
                List.of("Auctions", "Measurements", "Exploring", "Cells", "Slots", "Bids", "Settlement", "Ledger");
        return api -> api.getTags().sort(Comparator.comparingInt(tag -> order.indexOf(tag.getName())));
    }

    /** No controller method returns a {@link Problem}, so springdoc would not find its schema by itself. */
    @Bean
    GlobalOpenApiCustomizer problemSchema() {
        return api -> ModelConverters.getInstance(true).readAll(Problem.class).forEach(api::schema);
    }

    /** Gives the path prefix of the current request. The document is built only once, but proxies' prefixes can differ. */
    private static final class PrefixedServer extends Server {
        @Override
        public String getUrl() {
            String prefix = RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                    ? current.getRequest().getContextPath()
                    : "";
            return prefix.isEmpty() ? "/" : prefix;
        }
    }
}
