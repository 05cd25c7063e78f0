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

            Start with **POST /api/v1/auctions**: pick an example and press Execute.

            Units are in the field names. An optional field set to `null` is absent, and enum values ignore case and \
            accept `-` for `_`. A body may be gzipped, and may hold 64 MiB once that is undone. `X-Correlator` is \
            echoed and logged.

            All money is for one slot. If slots become ten times shorter, divide α, the prior, the prices and the cap by ten.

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

    /** Swagger UI lists tags in this order, which is the order in which a new user needs them. */
    @Bean
    GlobalOpenApiCustomizer tagOrder() {
        List<String> order =
                List.of("Auctions", "Measurements", "Exploring", "Cells", "Slots", "Bids", "Settlement", "Ledger");
        return api -> api.getTags().sort(Comparator.comparingInt(tag -> order.indexOf(tag.getName())));
    }

    /** No method returns a problem, so nothing else would bring its schema in. */
    @Bean
    GlobalOpenApiCustomizer problemSchema() {
        return api -> ModelConverters.getInstance(true).readAll(Problem.class).forEach(api::schema);
    }

    /** The document is built once but written for each request, and requests can come under different prefixes. */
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
