package org.relayauctioneer.web.console;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.relayauctioneer.auction.Mechanism;
import org.relayauctioneer.auction.Rules;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.simulation.CellGenerator;
import org.relayauctioneer.web.openapi.Examples;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.servlet.handler.SimpleUrlHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.json.JsonMapper;

/**
 * Serves the enums and the example auctions as a JavaScript module, so that the console offers a new constant or
 * example without being changed.
 */
@Configuration(proxyBeanMethods = false)
class ConsoleChoices {
    /** Spring tries this mapping after the controllers, so that it costs API calls nothing, and before the static files. */
    private static final int ORDER = 1;

    /** The routes whose example bodies are, or contain, an auction request. */
    private static final List<String> AUCTION_ROUTES = List.of("/api/v1/auctions", "/api/v1/probes");

    record ExampleFile(String file, String summary, String text) {}

    @Bean
    SimpleUrlHandlerMapping consoleChoicesMapping(
            @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping routes) throws IOException {
        Map<Mechanism, List<Rules>> rulesFor = new EnumMap<>(Mechanism.class);
        for (Mechanism mechanism : Mechanism.values()) {
            rulesFor.put(
                    mechanism,
                    Stream.of(Rules.values())
                            .filter(rules -> rules.appliesTo(mechanism))
                            .toList());
        }
        String module = export("MECHANISMS", Mechanism.values())
                + export("RULE_SETS", Rules.values())
                + export("SCHEMES", Scheme.values())
                + export("RULE_SETS_FOR", rulesFor)
                + export(
                        "NEEDING_A_PRIOR",
                        Stream.of(Rules.values()).filter(Rules::needsPrior).toList())
                + export("PAPERS_PRIOR", CellGenerator.ALPHA_QUANTILES)
                + export("EXAMPLES", examples(routes));
        HttpRequestHandler handler = (request, response) -> {
            response.setContentType("text/javascript;charset=UTF-8");
            response.getWriter().write(module);
        };
        return new SimpleUrlHandlerMapping(Map.of("/console/choices.js", handler), ORDER);
    }

    /** The same examples, with the same summaries, that Swagger UI offers for those routes. */
    private static List<ExampleFile> examples(RequestMappingHandlerMapping routes) throws IOException {
        List<ExampleFile> files = new ArrayList<>();
        for (String path : AUCTION_ROUTES) {
            List<Examples.Example> examples = routes.getHandlerMethods().entrySet().stream()
                    .filter(route -> route.getKey().getPatternValues().contains(path))
                    .flatMap(route -> Stream.ofNullable(route.getValue().getMethodAnnotation(Examples.class)))
                    .flatMap(annotation -> Stream.of(annotation.value()))
                    .toList();
            for (Examples.Example example : examples) {
                String text =
                        new ClassPathResource("examples/" + example.file()).getContentAsString(StandardCharsets.UTF_8);
                files.add(new ExampleFile(example.file(), example.summary(), text));
            }
        }
        return files;
    }

    private static String export(String name, Object value) {
        return "export const " + name + " = " + JsonMapper.shared().writeValueAsString(value) + ";\n";
    }
}
