// A VST3 instrument for the tests: a sine for each key that is down, and a setting for its octave.
#include "DistrhoPlugin.hpp"

START_NAMESPACE_DISTRHO

class Pinger : public Plugin {
    float octave = 0, levels[128] = {};
    double phases[128] = {};

public:
    Pinger() : Plugin(1, 0, 0) {}
    const char* getLabel() const override { return "Pinger"; }
    const char* getMaker() const override { return "Colla Voce"; }
    const char* getLicense() const override { return "GPL-3.0-or-later"; }
    uint32_t getVersion() const override { return d_version(1, 0, 0); }
    int64_t getUniqueId() const override { return d_cconst('C', 'V', 'p', 'g'); }
    float getParameterValue(uint32_t) const override { return octave; }
    void setParameterValue(uint32_t, float value) override { octave = value; }

    void initParameter(uint32_t, Parameter& parameter) override {
        parameter.hints = kParameterIsAutomatable;
        parameter.name = parameter.symbol = "octave";
        parameter.ranges = ParameterRanges(0, 0, 2);
    }

    void run(const float**, float** out, uint32_t frames, const MidiEvent* events,
             uint32_t count) override {
        for (uint32_t frame = 0, next = 0; frame < frames; frame++) {
            for (; next < count && events[next].frame <= frame; next++) {
                const uint8_t* data = events[next].data;
                if ((data[0] & 0xE0) == 0x80) {
                    levels[data[1]] = data[0] & 0x10 ? data[2] / 1000.0f : 0;
                    phases[data[1]] = 0;
                }
            }
            float sum = 0;
            for (int key = 0; key < 128; key++) {
                if (levels[key] == 0) continue;
                phases[key] += 440 * std::pow(2, (key - 69) / 12.0 + octave) / getSampleRate();
                sum += levels[key] * std::sin(2 * M_PI * phases[key]);
            }
            out[0][frame] = out[1][frame] = sum;
        }
    }
};

Plugin* createPlugin() { return new Pinger(); }

END_NAMESPACE_DISTRHO

#include "DistrhoPluginMain.cpp"
