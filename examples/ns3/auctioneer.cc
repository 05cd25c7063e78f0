#include "auctioneer.h"

#include <curl/curl.h>

#include <cstdlib>
#include <memory>
#include <random>
#include <stdexcept>

using nlohmann::json;

namespace {

constexpr long kTimeoutS = 30;

// The service can hire a relay at 0 W, which has no value in dBm. Nobody hears this power either.
constexpr double kSilentDbm = -200;

// The service counts these two in wall time, which has nothing to do with simulated time. They are so long that no
// report is late and no relay is forgiven, so the results do not depend on how fast the simulation runs.
constexpr double kReportWithinS = 24 * 3600;
constexpr double kForgivenessS = 1e9;

size_t append(char* data, size_t size, size_t count, void* text) {
    static_cast<std::string*>(text)->append(data, size * count);
    return size * count;
}

json put(const std::string& url, const json& request) {
    const std::unique_ptr<CURL, decltype(&curl_easy_cleanup)> curl(curl_easy_init(), curl_easy_cleanup);
    const std::unique_ptr<curl_slist, decltype(&curl_slist_free_all)> headers(
        curl_slist_append(nullptr, "Content-Type: application/json"), curl_slist_free_all);
    const std::string body = request.dump();
    std::string reply;
    curl_easy_setopt(curl.get(), CURLOPT_URL, url.c_str());
    curl_easy_setopt(curl.get(), CURLOPT_CUSTOMREQUEST, "PUT");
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
    if ((status != 200 && status != 201) || !json::accept(reply)) {
        throw std::runtime_error("The service at " + url + " answered " + std::to_string(status) + ": " + reply);
    }
    return json::parse(reply);
}

// The service answers a failed slot with a success status, so the slot's state needs a check of its own.
json closedSlot(const std::string& url, const json& request) {
    const json slot = put(url, request);
    if (slot.at("state") != "CLOSED") {
        throw std::runtime_error("The slot at " + url + " failed: " + slot.at("problem").dump());
    }
    return slot;
}

// A relay's id is "r" and its index, and a destination's is "d" and its index.
std::string idOf(char kind, size_t index) {
    return kind + std::to_string(index);
}

int indexOf(const std::string& id) {
    return std::stoi(id.substr(1));
}

json snapshot(const Gains& gains, const Terms& terms) {
    json csi = {{"gainsDb", gains.secondHop}};
    for (size_t i = 0; i < gains.firstHop.size(); i++) {
        // A stated reliability overrides the one that the cell has learnt.
        csi["relays"].push_back(
            {{"id", idOf('r', i)}, {"bsGainDb", gains.firstHop[i]}, {"reliability", terms.learns ? json() : json(1)}});
    }
    for (size_t j = 0; j < gains.direct.size(); j++) {
        csi["destinations"].push_back({{"id", idOf('d', j)},
                                       {"bsGainDb", gains.direct[j]},
                                       {"requiredRateMbps", terms.requiredMbps ? json(*terms.requiredMbps) : json()}});
    }
    return csi;
}

}  // namespace

Market::Market(const std::string& url, const std::string& name, const Terms& terms) : terms_(terms) {
    std::random_device random;
    cellUrl_ = url + "/api/v1/cells/" + name + "-" + std::to_string(std::uniform_int_distribution<uint64_t>()(random));
    json cell = {{"policy", terms.policy}};
    if (terms.tolerance) {
        cell["settlement"] = {
            {"tolerance", *terms.tolerance}, {"reportWithinS", kReportWithinS}, {"forgivenessS", kForgivenessS}};
    }
    put(cellUrl_, cell);
}

Routes Market::auction(const Gains& gains, const std::vector<double>& bids) {
    json request = {{"csi", snapshot(gains, terms_)}, {"close", true}};
    for (size_t i = 0; i < bids.size(); i++) {
        request["bids"].push_back({{"relay", idOf('r', i)}, {"alpha", bids[i]}});
    }
    slot_++;
    const json slot = closedSlot(slotUrl(), request);

    Routes routes(gains.direct.size());
    for (const json& won : slot.at("outcome").at("assignments")) {
        const json& power = won.at("powerDbm");
        routes.at(indexOf(won.at("destination"))) =
            Hire{indexOf(won.at("relay")), power.is_null() ? kSilentDbm : power.get<double>(), won.at("rateMbps"),
                 won.at("payment")};
    }
    return routes;
}

std::vector<double> Market::settle(const Routes& routes, const std::vector<double>& deliveredMbps) const {
    std::vector<double> paid(routes.size());
    json deliveries = json::array();
    for (size_t j = 0; j < routes.size(); j++) {
        if (routes[j]) {
            paid[j] = routes[j]->payment;
            // The base station always has more to send than a path can carry, so there is no offeredMbps to give.
            deliveries.push_back({{"destination", idOf('d', j)}, {"deliveredMbps", deliveredMbps[j]}});
        }
    }
    if (terms_.tolerance && !deliveries.empty()) {
        const json slot = closedSlot(slotUrl() + "/delivery", {{"deliveries", deliveries}});
        for (const json& payment : slot.at("settlement").at("payments")) {
            paid.at(indexOf(payment.at("destination"))) = payment.at("amountMicros").get<double>() / 1e6;
        }
    }
    return paid;
}

std::string Market::slotUrl() const {
    return cellUrl_ + "/slots/" + std::to_string(slot_);
}
