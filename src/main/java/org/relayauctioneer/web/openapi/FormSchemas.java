package org.relayauctioneer.web.openapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Ids;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.web.json.AtMost;
import org.relayauctioneer.web.json.Forms;
import org.relayauctioneer.web.json.Id;
import org.relayauctioneer.web.json.Within;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Completes each record's schema with what springdoc cannot read: our own constraints, and which fields may be null. */
@Component
final class FormSchemas implements ModelConverter {

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Schema<?> resolved = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        Class<?> form = Json.mapper().constructType(type.getType()).getRawClass();
        if (resolved != null && form.isRecord()) {
            String reference = resolved.get$ref();
            Schema<?> model = reference == null
                    ? resolved
                    : context.getDefinedModels().get(reference.substring(reference.lastIndexOf('/') + 1));
            if (model != null && model.getProperties() != null) {
                complete(model, form);
            }
        }
        return resolved;
    }

    private static void complete(Schema<?> model, Class<?> form) {
        RecordComponent[] fields = form.getRecordComponents();
        model.setRequired(Arrays.stream(fields)
                .filter(Forms::isRequired)
                .map(RecordComponent::getName)
                .toList());
        for (RecordComponent field : fields) {
            Schema<?> property = model.getProperties().get(field.getName());
            if (property != null) {
                constrain(property, field);
                if (!Forms.isRequired(field) && !form.isAnnotationPresent(JsonInclude.class)) {
                    allowNull(property);
                }
            }
        }
    }

    private static void constrain(Schema<?> property, RecordComponent field) {
        Schema<?> value = property;
        var declared = field.getAnnotatedType();
        while (value.getItems() != null && declared instanceof AnnotatedParameterizedType list) {
            value = value.getItems();
            declared = list.getAnnotatedActualTypeArguments()[0];
        }
        if (property.getDefault() instanceof String text && !property.getTypes().contains("string")) {
            // An annotation can only give a default as text.
            property.setDefault(JsonMapper.shared().readValue(text, Object.class));
        }
        AtMost limit = field.getAnnotation(AtMost.class);
        if (limit != null) {
            property.setMaxItems(limit.value());
        }
        Within within = (field.isAnnotationPresent(Within.class) ? field : declared).getAnnotation(Within.class);
        if (within != null) {
            bound(value, within.value());
        }
        if (declared.isAnnotationPresent(Id.class)) {
            value.minLength(1).maxLength(Ids.MAX_LENGTH);
        }
        if (property.getItems() != null && declared.isAnnotationPresent(Nullable.class)) {
            allowNull(value);
        }
    }

    private static void bound(Schema<?> number, Quantity quantity) {
        if (quantity.excludesMin()) {
            number.setExclusiveMinimumValue(decimal(quantity.min()));
        } else {
            number.setMinimum(decimal(quantity.min()));
        }
        if (quantity.max() < Double.MAX_VALUE) {
            number.setMaximum(decimal(quantity.max()));
        }
    }

    private static void allowNull(Schema<?> property) {
        if (property.get$ref() != null) {
            property.setOneOf(
                    List.of(new JsonSchema().$ref(property.get$ref()), new JsonSchema().types(Set.of("null"))));
            property.set$ref(null);
            property.setTypes(null);
        } else if (property.getOneOf() == null) {
            property.addType("null");
        }
    }

    private static BigDecimal decimal(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return decimal.setScale(Math.max(0, decimal.scale()));
    }
}
