#include "auctioneer.h"

#include <curl/curl.h>

#include <cstdlib>
#include <memory>
#include <stdexcept>

using nlohmann::json;

namespace {

constexpr long kTimeoutS = 30;

// The service can hire a relay at 0 W, which has no value in dBm. Nobody hears this power either.
constexpr double kSilentDbm = -200;

size_t append(char* data, size_t size, size_t count, void* text) {
    static_cast<std::string*>(text)->append(data, size * count);
    return size * count;
}

json post(const std::string& url, const json& request) {
    const std::unique_ptr<CURL, decltype(&curl_easy_cleanup)> curl(curl_easy_init(), curl_easy_cleanup);
    const std::unique_ptr<curl_slist, decltype(&curl_slist_free_all)> headers(
        curl_slist_append(nullptr, "Content-Type: application/json"), curl_slist_free_all);
    const std::string body = request.dump();
    std::string reply;
    curl_easy_setopt(curl.get(), CURLOPT_URL, url.c_str());
    curl_easy_setopt(curl.get(), CURLOPT_HTTPHEADER, headers.get());
    curl_easy_setopt(curl.get(), CURLOPT_POSTFIELDS, body.c_str());
    curl_easy_setopt(curl.get(), CURLOPT_WRITEFUNCTION, append);
    curl_easy_setopt(curl.get(), CURLOPT_WRITEDATA, &reply);
    curl_easy_setopt(curl.get(), CURLOPT_TIMEOUT, kTimeoutS);
    if (const char* token = std::getenv("AUCTIONEER_TOKEN")) {
        curl_easy_setopt(curl.get(), CURLOPT_HTTPAUTH, CURLAUTH_BEARER);
        curl_easy_setopt(curl.get(), CURLOPT_XOAUTH2_BEARER, token);
    }

    if (const CURLcode failure = curl_easy_perform(curl.get())) {
        throw std::runtime_error("Cannot reach the service at " + url + ": " + curl_easy_strerror(failure) +
                                 ". Start it with ./mvnw spring-boot:run, or give its address with --url.");
    }
    long status = 0;
    curl_easy_getinfo(curl.get(), CURLINFO_RESPONSE_CODE, &status);
    if (status != 200 || !json::accept(reply)) {
        throw std::runtime_error("The service at " + url + " answered " + std::to_string(status) + ": " + reply);
    }
    return json::parse(reply);
}

// A relay's id is "r" and its index, and a destination's is "d" and its index.
std::string idOf(char kind, size_t index) {
    return kind + std::to_string(index);
}

int indexOf(const std::string& id) {
    return std::stoi(id.substr(1));
}

json snapshot(const Gains& gains, std::optional<double> requiredMbps) {
    json csi = {{"gainsDb", gains.secondHop}};
    for (size_t i = 0; i < gains.firstHop.size(); i++) {
        csi["relays"].push_back({{"id", idOf('r', i)}, {"bsGainDb", gains.firstHop[i]}});
    }
    for (size_t j = 0; j < gains.direct.size(); j++) {
        csi["destinations"].push_back({{"id", idOf('d', j)},
                                       {"bsGainDb", gains.direct[j]},
                                       {"requiredRateMbps", requiredMbps ? json(*requiredMbps) : json()}});
    }
    return csi;
}

}  // namespace

Routes auction(const std::string& url, const json& policy, const Gains& gains, const std::vector<double>& alphas,
               std::optional<double> requiredMbps) {
    json request = {{"policy", policy}, {"csi", snapshot(gains, requiredMbps)}};
    for (size_t i = 0; i < alphas.size(); i++) {
        request["bids"].push_back({{"relay", idOf('r', i)}, {"alpha", alphas[i]}});
    }
    const json outcome = post(url + "/api/v1/auctions", request);

    Routes routes(gains.direct.size());
    for (const json& won : outcome.at("assignments")) {
        const json& power = won.at("powerDbm");
        routes.at(indexOf(won.at("destination"))) =
            Hire{indexOf(won.at("relay")), power.is_null() ? kSilentDbm : power.get<double>(), won.at("rateMbps")};
    }
    return routes;
}
