#include "cell.h"

#include <ns3/channel-condition-model.h>
#include <ns3/mobility-helper.h>
#include <ns3/mobility-model.h>
#include <ns3/rectangle.h>
#include <ns3/simulator.h>
#include <ns3/string.h>
#include <ns3/three-gpp-propagation-loss-model.h>

#include "radio.h"

using namespace ns3;

namespace {

// The cell is a square, and its edges are this far from the base station.
constexpr double kReachM = 100;
constexpr double kMastHeightM = 10;
constexpr double kPhoneHeightM = 1.5;
constexpr double kFrequencyHz = 5.18e9;

// The cell's random streams lie clear of the radio's, which start at 0.
constexpr int64_t kFirstStream = 1000;

Ptr<MobilityModel> place(Ptr<Node> node) {
    return node->GetObject<MobilityModel>();
}

void scatter(const NodeContainer& phones, Ptr<UniformRandomVariable> random) {
    for (auto phone = phones.Begin(); phone != phones.End(); ++phone) {
        const double x = random->GetValue(-kReachM, kReachM);
        const double y = random->GetValue(-kReachM, kReachM);
        place(*phone)->SetPosition({x, y, kPhoneHeightM});
    }
}

}  // namespace

Cell recordCell(int relays, int steps, double speedMps, double wallDb) {
    NodeContainer bs(1);
    NodeContainer destinations(kDestinations);
    NodeContainer walkers(relays);
    MobilityHelper mobility;
    mobility.Install(NodeContainer(bs, destinations));
    if (speedMps > 0) {
        mobility.SetMobilityModel(
            "ns3::RandomDirection2dMobilityModel", "Bounds", RectangleValue({-kReachM, kReachM, -kReachM, kReachM}),
            "Speed", StringValue("ns3::ConstantRandomVariable[Constant=" + std::to_string(speedMps) + "]"));
    }
    mobility.Install(walkers);

    auto sight = CreateObject<ThreeGppUmiStreetCanyonChannelConditionModel>();
    auto losses = CreateObject<ThreeGppUmiStreetCanyonPropagationLossModel>();
    losses->SetChannelConditionModel(sight);
    losses->SetFrequency(kFrequencyHz);

    auto random = CreateObject<UniformRandomVariable>();
    int64_t stream = kFirstStream;
    random->SetStream(stream++);
    stream += sight->AssignStreams(stream);
    stream += losses->AssignStreams(stream);
    mobility.AssignStreams(walkers, stream);

    place(bs.Get(0))->SetPosition({0, 0, kMastHeightM});
    scatter(destinations, random);
    scatter(walkers, random);

    auto gainDb = [&](Ptr<Node> from, Ptr<Node> to) { return losses->CalcRxPower(0, place(from), place(to)); };
    auto gainsIndoors = [&](Ptr<Node> from) {
        std::vector<double> gains;
        for (int j = 0; j < kDestinations; j++) {
            gains.push_back(gainDb(from, destinations.Get(j)) - wallDb);
        }
        return gains;
    };
    auto measure = [&] {
        Gains gains;
        gains.direct = gainsIndoors(bs.Get(0));
        for (int i = 0; i < relays; i++) {
            gains.firstHop.push_back(gainDb(bs.Get(0), walkers.Get(i)));
            gains.secondHop.push_back(gainsIndoors(walkers.Get(i)));
        }
        return gains;
    };

    Cell cell;
    for (int i = 0; i < relays; i++) {
        cell.alphas.push_back(random->GetValue(kLowestAlpha, kHighestAlpha));
    }
    // The first reading is thrown away, because ns-3 does not correlate a link's next shadow with it.
    measure();
    cell.steps.resize(steps);
    for (std::vector<Gains>& frames : cell.steps) {
        for (int frame = 0; frame < kFramesPerStep; frame++) {
            frames.push_back(measure());
            Simulator::Stop(Seconds(kFrameS));
            Simulator::Run();
        }
    }
    Simulator::Destroy();
    return cell;
}
