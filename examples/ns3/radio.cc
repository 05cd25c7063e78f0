#include "radio.h"

#include <ns3/channel-access-manager.h>
#include <ns3/config.h>
#include <ns3/double.h>
#include <ns3/internet-stack-helper.h>
#include <ns3/ipv4-address-helper.h>
#include <ns3/ipv4-static-routing-helper.h>
#include <ns3/mobility-helper.h>
#include <ns3/mobility-model.h>
#include <ns3/neighbor-cache-helper.h>
#include <ns3/packet-sink-helper.h>
#include <ns3/packet-sink.h>
#include <ns3/propagation-delay-model.h>
#include <ns3/propagation-loss-model.h>
#include <ns3/simulator.h>
#include <ns3/string.h>
#include <ns3/traffic-control-helper.h>
#include <ns3/udp-client-server-helper.h>
#include <ns3/uinteger.h>
#include <ns3/wifi-mac.h>
#include <ns3/wifi-net-device.h>
#include <ns3/yans-wifi-helper.h>

#include <cmath>

using namespace ns3;

namespace {

constexpr int kBs = 0;
constexpr int kDestination = 1;
constexpr int kRelay = 2;

constexpr uint16_t kPort = 9;
constexpr int kPacketBytes = 1400;

// This is a little more than the best link carries.
constexpr double kOfferedMbps = 140;

// Before the count starts, a few packets let each hop agree on block acknowledgements and choose its rate.
constexpr double kSetUpS = 0.1;
constexpr int kSetUpPackets = 5;

NetDeviceContainer installWifi(const NodeContainer& nodes, Ptr<PropagationLossModel> losses) {
    // A relay has to store all that arrives in the first half of a frame.
    Config::SetDefault("ns3::WifiMacQueue::MaxSize", StringValue("1000p"));
    Config::SetDefault("ns3::WifiMacQueue::MaxDelay", StringValue("10s"));

    auto channel = CreateObject<YansWifiChannel>();
    channel->SetPropagationLossModel(losses);
    channel->SetPropagationDelayModel(CreateObject<ConstantSpeedPropagationDelayModel>());

    YansWifiPhyHelper phy;
    phy.SetChannel(channel);
    phy.Set("ChannelSettings", StringValue("{36, 20, BAND_5GHZ, 0}"));
    phy.Set("RxNoiseFigure", DoubleValue(kNoiseFigureDb));
    phy.Set("TxPowerStart", DoubleValue(kFullPowerDbm));
    phy.Set("TxPowerEnd", DoubleValue(kFullPowerDbm));
    // The default detector ignores frames below -82 dBm, which would cut off links that are 12 dB above the noise.
    phy.DisablePreambleDetectionModel();

    WifiHelper wifi;
    wifi.SetStandard(WIFI_STANDARD_80211ax);
    wifi.ConfigHeOptions("GuardInterval", TimeValue(NanoSeconds(800)));
    wifi.SetRemoteStationManager("ns3::IdealWifiManager");
    WifiMacHelper mac;
    mac.SetType("ns3::AdhocWifiMac");
    NetDeviceContainer radios = wifi.Install(phy, mac, nodes);
    // With fixed streams, a result does not depend on what this process simulated before.
    wifi.AssignStreams(radios, 0);
    return radios;
}

// Returns the destination's address, to which the base station has a route through the relay if there is one.
Ipv4Address installIp(const NodeContainer& nodes, const NetDeviceContainer& radios) {
    InternetStackHelper internet;
    internet.SetIpv6StackInstall(false);
    internet.Install(nodes);
    Ipv4InterfaceContainer addresses = Ipv4AddressHelper("10.0.0.0", "255.255.255.0").Assign(radios);
    TrafficControlHelper().Uninstall(radios);
    NeighborCacheHelper().PopulateNeighborCache(addresses);
    if (nodes.GetN() > kRelay) {
        auto [ip, interface] = addresses.Get(kBs);
        Ipv4StaticRoutingHelper().GetStaticRouting(ip)->AddHostRouteTo(addresses.GetAddress(kDestination),
                                                                       addresses.GetAddress(kRelay), interface);
    }
    return addresses.GetAddress(kDestination);
}

void send(Ptr<Node> from, Ipv4Address to, Time start, Time interval, uint32_t packets) {
    UdpClientHelper client(to, kPort);
    client.SetAttribute("PacketSize", UintegerValue(kPacketBytes));
    client.SetAttribute("Interval", TimeValue(interval));
    client.SetAttribute("MaxPackets", UintegerValue(packets));
    client.Install(from).Start(start);
}

void setGains(Ptr<MatrixPropagationLossModel> losses, const NodeContainer& nodes, const PathGains& gains) {
    auto place = [&](int node) { return nodes.Get(node)->GetObject<MobilityModel>(); };
    losses->SetLoss(place(kBs), place(kDestination), -gains.directDb);
    if (nodes.GetN() > kRelay) {
        losses->SetLoss(place(kBs), place(kRelay), -gains.firstHopDb);
        losses->SetLoss(place(kRelay), place(kDestination), -gains.secondHopDb);
    }
}

void setPower(Ptr<NetDevice> radio, double powerDbm) {
    Ptr<WifiPhy> phy = DynamicCast<WifiNetDevice>(radio)->GetPhy();
    phy->SetTxPowerStart(powerDbm);
    phy->SetTxPowerEnd(powerDbm);
}

// Marks the medium as reserved, so that the radio starts no transmission of its own but still acknowledges.
void silence(Ptr<NetDevice> radio, Time duration) {
    DynamicCast<WifiNetDevice>(radio)->GetMac()->GetChannelAccessManager()->NotifyNavStartNow(duration);
}

void runFor(Time duration) {
    Simulator::Stop(duration);
    Simulator::Run();
}

// The hops take turns, because a base station cannot hear a relay at low power and would talk over it.
void runRelayedFrame(const NetDeviceContainer& radios, double relayPowerDbm) {
    const Time half = Seconds(kFrameS / 2);
    setPower(radios.Get(kRelay), kFullPowerDbm);
    silence(radios.Get(kRelay), half);
    runFor(half);

    setPower(radios.Get(kRelay), relayPowerDbm);
    silence(radios.Get(kBs), half);
    runFor(half);
}

}  // namespace

double snrDb(double gainDb) {
    return kFullPowerDbm + gainDb - kNoiseDbmPerHz - 10 * std::log10(kBandwidthMHz * 1e6);
}

double deliverMbps(const std::vector<PathGains>& frames, std::optional<double> relayPowerDbm) {
    NodeContainer nodes(relayPowerDbm ? 3 : 2);
    MobilityHelper().Install(nodes);
    auto losses = CreateObject<MatrixPropagationLossModel>();
    NetDeviceContainer radios = installWifi(nodes, losses);
    Ipv4Address destination = installIp(nodes, radios);

    PacketSinkHelper sinks("ns3::UdpSocketFactory", InetSocketAddress(destination, kPort));
    auto sink = DynamicCast<PacketSink>(sinks.Install(nodes.Get(kDestination)).Get(0));
    send(nodes.Get(kBs), destination, Seconds(0), MilliSeconds(10), kSetUpPackets);
    send(nodes.Get(kBs), destination, Seconds(kSetUpS), Seconds(kPacketBytes * 8 / (kOfferedMbps * 1e6)), UINT32_MAX);

    setGains(losses, nodes, frames.front());
    runFor(Seconds(kSetUpS));
    const uint64_t bytesBefore = sink->GetTotalRx();
    for (const PathGains& gains : frames) {
        setGains(losses, nodes, gains);
        if (relayPowerDbm) {
            runRelayedFrame(radios, *relayPowerDbm);
        } else {
            runFor(Seconds(kFrameS));
        }
    }
    const double megabits = (sink->GetTotalRx() - bytesBefore) * 8 / 1e6;
    Simulator::Destroy();
    return megabits / (frames.size() * kFrameS);
}
