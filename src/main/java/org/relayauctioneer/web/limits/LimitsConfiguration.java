package org.relayauctioneer.web.limits;

import org.relayauctioneer.admission.MemoryBudget;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.unit.DataSize;

@Configuration(proxyBeanMethods = false)
class LimitsConfiguration {

    @Bean
    MemoryBudget memoryBudget(LimitSettings settings) {
        DataSize memory = settings.memory();
        return new MemoryBudget(
                memory == null ? MemoryBudget.defaultBytes() : memory.toBytes(), settings.queueTimeout());
    }
}
